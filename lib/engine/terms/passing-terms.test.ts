import { monthly } from "@/test/support/pricing";
import { book, bundle, every, gives, line, once, perMonth, refuses, within } from "@/test/support/pricing-cases";

const M = perMonth("M", "100");

const Mb = bundle(M);
const option = (more = {}, top = {}) => [within("M", [line("O", more)], top)];
const tied = (recurrence = "monthly") => every(recurrence, "O", "10", { cascadeTerm: true });
const free = (charge = {}) => perMonth("O", "10", charge);
const april = { startDate: "2026-04-01" };
gives(
  "an option starts from the bundle's default",
  [bundle(perMonth("M", "1", { defaultTerm: 24 })), free()],
  option(),
  { "O.c0.term": "24", "M.c0.termEditable": false },
);
gives("not from the bundle's typed term", [Mb, free()], option({}, { term: 24 }), {
  "O.c0.term": "12",
  "M.c0.term": "12",
  "messages.0.code": "locked_value",
});
gives("a shorter option rolls up", [Mb, free({ defaultTerm: 3 })], option(), {
  "M.c0.term": "3",
  "M.c0.s0.endDate": "2026-03-31",
});
gives("a later option rolls up its end", [Mb, free()], option({ ...april, term: 12 }), { "M.c0.term": "15" });
gives("a later option inherits the end", [bundle(perMonth("M", "1", { defaultTerm: 24 })), free()], option(april), {
  "O.c0.term": "21",
  "M.c0.term": "24",
});
gives("a mid-month option", [Mb, tied()], option({ startDate: "2026-04-16" }), {
  "O.c0.term": "8.5",
  "O.c0.s0.endDate": "2026-12-31",
});
gives("an option on the last day", [Mb, tied()], option({ startDate: "2026-12-31" }), { "O.listTotal": "0.32" });
refuses("an option before its bundle", "invalid", [Mb, tied()], option({ startDate: "2025-12-31" }));
refuses("an option after its bundle", "invalid", [Mb, tied()], option({ startDate: "2027-01-01" }));
refuses("a free option after its bundle", "invalid", [Mb, once("O", "1")], option({ startDate: "2027-01-01" }));
gives("another family does not roll up", [Mb, every("weekly", "O", "1")], option({}, { term: 3 }), {
  "M.c0.term": "3",
  "O.c0.term": "52.142857",
});
gives(
  "weeks pass as weeks",
  [bundle(every("weekly", "M", "1")), tied("biweekly")],
  option({ startDate: "2026-01-08" }, { term: 10 }),
  { "O.c0.term": "4.5", "O.c0.s0.endDate": "2026-03-11" },
);
gives("a yearly option rolls up in months", [Mb, every("yearly", "O", "1", { defaultTerm: 2 })], option(), {
  "M.c0.term": "24",
});
gives(
  "innermost first",
  [Mb, bundle(free()), perMonth("P", "1", { defaultTerm: 30 })],
  option({ options: [line("P")] }),
  { "M.c0.term": "30" },
);
gives(
  "a cascade beats a roll-up",
  [Mb, bundle(tied()), perMonth("P", "1", { defaultTerm: 30 })],
  option({ options: [line("P")] }, { term: 6 }),
  { "O.c0.term": "6", "P.c0.term": "30" },
);

const second = (charge) => ({
  code: "M",
  charges: [monthly(), monthly({ type: "S", ...charge })],
  price: ["100", { charge: "S", listPrice: 10 }],
});
gives("a secondary charge starts from the starting term", [second({})], [line("M", { term: 24 })], {
  "M.c1.term": "12",
});
gives("a typed secondary term", [second({})], [line("M", { charges: { S: { term: 3 } } })], {
  "M.c1.s0.endDate": "2026-03-31",
});
gives("a rate's default term", [every("hourly", "H", "2", { defaultTerm: 8 })], [line("H")], {
  total: "16.00",
  "H.c0.s0.mrr": null,
});
gives("a fraction of a month rounds up in days", [M], [line("M", { term: "1.1" })], {
  total: "110.00",
  "M.c0.s0.endDate": "2026-02-03",
});
gives(
  "a month from the 31st",
  [M],
  [line("M", { term: 1 })],
  { "M.c0.s0.endDate": "2026-02-27" },
  { startDate: "2026-01-31" },
);
gives(
  "a year from a leap day",
  [M],
  [line("M")],
  { total: "1200.00", "M.c0.s0.endDate": "2029-02-27" },
  { startDate: "2028-02-29" },
);
gives("a typed term counts sold periods", [M], [line("M", { frequency: "quarterly", term: 2 })], {
  total: "600.00",
  "M.c0.recurrence": "quarterly",
});
gives(
  "a default term counts the catalog's",
  [perMonth("M", "100", { defaultTerm: 18 })],
  [line("M", { frequency: "yearly" })],
  { total: "1800.00", "M.c0.term": "1.5" },
);
gives("a yearly price sold monthly", [every("yearly", "Y", "100")], [line("Y", { frequency: "monthly" })], {
  total: "100.00",
  "Y.c0.s0.mrr": "8.33",
});
gives("cascading charges follow the frequency", [Mb, tied()], option({}, { frequency: "yearly" }), {
  "O.c0.recurrence": "yearly",
  "O.c0.term": "1",
  "O.listTotal": "120.00",
});
gives("others do not", [second({})], [line("M", { frequency: "yearly" })], { "M.c1.recurrence": "monthly" });

const none = book({ proration: "none" });
gives(
  "no frequency without proration",
  [M],
  [line("M", { frequency: "yearly" })],
  { "M.c0.recurrence": "monthly", "messages.0.code": "locked_value" },
  none,
);
gives(
  "a passed term is not rounded again",
  [Mb, tied("yearly")],
  option({}, { endDate: "2027-06-15" }),
  { "M.c0.term": "18", "O.c0.term": "1.5", "O.c0.s0.endDate": "2027-06-15" },
  none,
);
gives(
  "whole fortnights",
  [every("biweekly", "W", "1")],
  [line("W", { endDate: "2026-01-15" })],
  { "W.c0.term": "2" },
  none,
);
gives("a typed term is not rounded", [M], [line("M", { term: "1.5" })], "150.00", none);
gives("daily in a leap year", [every("yearly", "Y", "365")], [line("Y")], "366.00", {
  startDate: "2028-01-01",
  ...book({ proration: "daily" }),
});
gives(
  "thirtyDay within February",
  [perMonth("M", "30")],
  [line("M", { startDate: "2026-02-02", endDate: "2026-03-30" })],
  "57.00",
  book({ proration: "thirtyDay" }),
);
gives(
  "a later option is measured by anniversary",
  [Mb, tied()],
  option(april),
  { "O.c0.term": "9" },
  book({ proration: "daily" }),
);
