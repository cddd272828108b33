import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type PointerEvent, type ReactElement, useContext, useEffect, useRef, useState } from "react";
import { formatNumber, formatPlain } from "../../format";
import { numberIn, type ResultCells } from "../../hooks";
import { ThemeContext } from "../../shell/context";
import { SERIES_COLOURS } from "../../shell/theme";

const useStyles = makeStyles({
  figure: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground2,
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: "4px",
    margin: 0,
    whiteSpace: "nowrap",
  },
  caption: { ...typographyStyles.caption1Strong, gridColumn: "1 / -1" },
  axis: { display: "flex", justifyContent: "space-between", alignItems: "center", gap: "6px" },
  ages: { display: "flex", flexDirection: "column-reverse", justifyContent: "space-between", textAlign: "right" },
  canvas: {
    width: "100%",
    height: "220px",
    imageRendering: "pixelated",
    outline: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  below: { gridColumn: 2 },
  key: { flexGrow: 1, height: "8px" },
  reading: { gridColumn: 2, minHeight: "16px", textAlign: "center" },
});

interface HeatMapProps {
  readonly title: string;
  /** Ages down and years across. */
  readonly table: ResultCells;
  /** The size of figure that is drawn in full colour. */
  readonly scale: number;
  readonly description: string;
}

/** Figures by age and year as colours: orange above 0, blue below, and none where a cell is empty. */
export function HeatMap({ title, table, scale, description }: HeatMapProps): ReactElement {
  const styles = useStyles();
  const [below, above] = SERIES_COLOURS[useContext(ThemeContext)];
  const canvas = useRef<HTMLCanvasElement>(null);
  const [reading, setReading] = useState("");
  const years = table[0].slice(1);
  const ages = table.slice(1).map(([age]) => age);

  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    table.slice(1).forEach(([, ...cells], row) =>
      cells.map(numberIn).forEach((figure, year) => {
        context.globalAlpha = Math.min(1, Math.abs(figure) / scale) || 0;
        context.fillStyle = figure < 0 ? below : above;
        context.fillRect(year, table.length - 2 - row, 1, 1);
      }),
    );
  }, [table, scale, below, above]);

  function point({ currentTarget, clientX, clientY }: PointerEvent): void {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const at = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    const [year, age] = [at((clientX - left) / width, years.length), at((bottom - clientY) / height, ages.length)];
    setReading(`Age ${ages[age]} in ${years[year]}: ${formatNumber(table[age + 1][year + 1])}`);
  }

  const ends = (labels: readonly unknown[]): ReactElement[] =>
    [labels[0], labels.at(-1)].map((label, end) => <span key={end}>{formatPlain(label)}</span>);
  return (
    <figure className={styles.figure} aria-label={title}>
      <figcaption className={styles.caption}>{title}</figcaption>
      <div className={styles.ages}>{ends(ages)}</div>
      <canvas
        ref={canvas}
        className={styles.canvas}
        width={years.length}
        height={ages.length}
        role="img"
        aria-label={`${title}. ${description}`}
        onPointerMove={point}
        onPointerLeave={() => setReading("")}
      />
      <div className={styles.below}>
        <div className={styles.axis}>{ends(years)}</div>
        <div className={styles.axis}>
          {formatNumber(-scale)}
          <span
            className={styles.key}
            style={{ background: `linear-gradient(to right, ${below}, transparent, ${above})` }}
          />
          {formatNumber(scale)}
        </div>
      </div>
      <div className={styles.reading}>{reading}</div>
    </figure>
  );
}
