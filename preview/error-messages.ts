import type { Injector } from "@univerjs/core";
import type { FUniver } from "@univerjs/presets";
import { SheetCells } from "./sheet-cells";
import { CellAlertManagerService, ErrorValueObject } from "./univer";

/** Shows a refusal's own sentence beside a selected #VALUE!, in place of Univer's general words. */
export function showErrorMessages(api: FUniver, injector: Injector): void {
  // Univer stores this with the cell. Every error gives it, so that a later error cannot show an earlier sentence.
  ErrorValueObject.prototype.getCustomData = function () {
    return { message: this.getErrorContent() };
  };
  const alerts = injector.get(CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col: column } = alert.location;
    const sheet = api.getActiveWorkbook()?.getSheetBySheetId(subUnitId);
    const message = sheet && new SheetCells(sheet).message({ row, column });
    show(message ? { ...alert, title: "#VALUE!", message, width: 340 } : alert);
  };
}
