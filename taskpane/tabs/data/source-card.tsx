import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useCallback } from "react";
import { Stack } from "../../components";
import { ErrorBoundary } from "../../shell/error-boundary";
import { FileContents } from "./file-contents";
import { type Offer, OfferContext } from "./offers";
import { RangeContents } from "./range-contents";
import type { DataSource } from "./sources";

const useStyles = makeStyles({
  card: {
    padding: "8px 10px 12px",
    borderRadius: tokens.borderRadiusXLarge,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
  },
  top: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px", marginBottom: "4px" },
  name: { ...typographyStyles.body1Strong, margin: 0 },
  remove: { flexShrink: 0 },
});

interface SourceCardProps {
  readonly source: DataSource;
  readonly onOffer: (id: number, offer: Offer | null) => void;
  readonly onRemove: () => void;
}

/** One file or range, with whatever must be settled before it is inserted. */
export function SourceCard({ source, onOffer, onRemove }: SourceCardProps): ReactElement {
  const styles = useStyles();
  const { id, name } = source;
  const offer = useCallback((made: Offer | null) => onOffer(id, made), [id, onOffer]);
  return (
    <section aria-label={name} className={styles.card}>
      <div className={styles.top}>
        <h2 className={styles.name}>{name}</h2>
        <Button
          size="small"
          appearance="subtle"
          className={styles.remove}
          aria-label={`Remove ${name}`}
          onClick={onRemove}
        >
          Remove
        </Button>
      </div>
      <OfferContext.Provider value={offer}>
        <ErrorBoundary>
          <Stack>
            {"file" in source ? <FileContents file={source.file} /> : <RangeContents reference={source.reference} />}
          </Stack>
        </ErrorBoundary>
      </OfferContext.Provider>
    </section>
  );
}
