import { check, type Sheet } from "./model";
import { type Range, settable } from "./range";

const MARGINS = ["Left", "Right", "Top", "Bottom", "Footer"].map((side) => `${side}Margin`);

/** A worksheet's members for printing. */
export function pageMembers({ page }: Sheet) {
  const store = (property: string, value) => {
    // A page is scaled or fitted, never both.
    if (property === "Zoom") check(!value.scale !== !value.horizontalFitToPages, "InvalidArgument");
    page[property] = value;
  };
  return {
    PageLayout: settable(["Orientation", "Zoom", ...MARGINS], store, {
      SetPrintArea: (range: Range) => store("PrintArea", range.Address),
      GetPrintAreaOrNullObject: () => (page.PrintArea ? { Address: page.PrintArea } : null),
      HeadersFooters: { DefaultForAllPages: settable(["LeftFooter", "RightFooter"], store) },
    }),
    HorizontalPageBreaks: {
      Add({ area: { row } }: Range) {
        check(row > 0, "InvalidArgument");
        return { _Id: page.breaks.push(row) };
      },
    },
  };
}
