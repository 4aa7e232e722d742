"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Back and Forward show a page as it was when it was left, old totals included. This reads it again. */
export function useRefreshOnReturn(): void {
  const router = useRouter();
  useEffect(() => {
    function refresh(): void {
      // The router must restore the page first. Offline, a refresh would end on the browser's error page.
      if (navigator.onLine) setTimeout(() => router.refresh());
    }
    window.addEventListener("popstate", refresh);
    return () => window.removeEventListener("popstate", refresh);
  }, [router]);
}
