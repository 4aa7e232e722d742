"use client";

import type { ReactNode } from "react";
import { BrowseDialog } from "./adding/browse-dialog";
import { PasteDialog } from "./adding/paste-dialog";
import { Configurator } from "./configure/configurator";
import { DiscountDialog, TermsDialog, TotalDialog } from "./figure-dialogs";
import { KeysDialog } from "./grid/keys-dialog";
import { LineDetailsDialog } from "./line-details-dialog";
import { RampDialog } from "./ramp/ramp-dialog";
import type { CartDialog } from "./screen-context";
import { ScheduleDialog } from "./summary/schedule-dialog";

/** `table` is the line table that new lines go to, if one was chosen. */
export function OpenDialog({
  dialog,
  table,
  onClose,
}: {
  dialog: CartDialog;
  table?: string;
  onClose: () => void;
}): ReactNode {
  switch (dialog.kind) {
    case "browse":
      return <BrowseDialog table={table} onClose={onClose} />;
    case "paste":
      return <PasteDialog table={table} pasted={dialog.text} onClose={onClose} />;
    case "configure":
      return <Configurator {...dialog} onClose={onClose} />;
    case "ramp":
      return <RampDialog id={dialog.row.line} name={dialog.row.name} onClose={onClose} />;
    case "details":
      return <LineDetailsDialog row={dialog.row} onClose={onClose} />;
    case "discount":
      return <DiscountDialog {...dialog} onClose={onClose} />;
    case "terms":
      return <TermsDialog ids={dialog.ids} onClose={onClose} />;
    case "total":
      return <TotalDialog onClose={onClose} />;
    case "schedule":
      return <ScheduleDialog onClose={onClose} />;
    case "keys":
      return <KeysDialog onClose={onClose} />;
  }
}
