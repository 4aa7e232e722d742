import { expect, test } from "vitest";
import { guardTarget } from "./guard-target";

// Nothing here opens a connection or asks a name server.
const guard = (url, addresses = [], allowPrivate = false) =>
  guardTarget(new URL(url), allowPrivate, async () => addresses.map((address) => ({ address })));

const PRIVATE = [
  "127.0.0.1",
  "10.1.2.3",
  "172.16.0.1",
  "192.168.1.1",
  "100.64.0.1",
  "::1",
  "fd00::1",
  "::ffff:10.0.0.1",
];
const RESERVED = [
  "169.254.1.1",
  "0.0.0.0",
  "224.0.0.1",
  "255.255.255.255",
  "::",
  "fe80::1",
  "64:ff9b::a00:1",
  "2002:a00:1::",
  "::a00:1",
];

test.each(PRIVATE)("%s is refused unless the operator allows it", async (address) => {
  expect(await guard("https://crm.example.com", [address])).toMatchObject({
    refusal: expect.stringContaining("ALLOW_PRIVATE"),
    lasting: true,
  });
  expect(await guard("https://crm.example.com", [address], true)).toMatchObject({ address });
});

test.each(RESERVED)("%s is refused even then", async (address) => {
  expect(await guard("https://crm.example.com", [address], true)).toMatchObject({
    refusal: expect.stringContaining("reserved"),
  });
});

test.each(["http://127.1", "http://2130706433", "http://0x7f.0.0.1", "http://[::ffff:127.0.0.1]", "http://[::1]:8080"])(
  "an address written as %s is judged as it is, and not resolved",
  async (url) => expect(await guard(url, ["11.0.0.1"])).toMatchObject({ lasting: true }),
);

test("a public name gives the address to connect to, unless one of its addresses is private", async () => {
  expect(await guard("https://crm.example.com", ["2600::1", "11.0.0.1"])).toEqual({ address: "11.0.0.1", family: 4 });
  expect(await guard("https://crm.example.com", ["2600::1"])).toEqual({ address: "2600::1", family: 6 });
  expect(await guard("https://crm.example.com", ["11.0.0.1", "10.0.0.1"])).toMatchObject({ lasting: true });
});

test("other schemes and passwords are refused, and a name that is not found may be tried again", async () => {
  expect(await guard("ftp://crm.example.com", ["11.0.0.1"])).toMatchObject({ lasting: true });
  expect(await guard("https://a:b@crm.example.com", ["11.0.0.1"])).toMatchObject({ lasting: true });
  expect(await guard("https://crm.example.com")).toEqual({
    refusal: "The name crm.example.com cannot be found.",
    lasting: false,
  });
});
