/** Where to go after signing in. Only a path on this site: browsers read "//host" and "/\host" as another one. */
export function destinationOf(next: unknown): string {
  return typeof next === "string" && /^\/(?!\/)[^\\\s\p{Cc}]*$/u.test(next) ? next : "/";
}
