import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useRef, useState, type DragEvent, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({
  zone: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    justifyContent: "space-between",
    gap: "8px",
    padding: "12px",
    borderRadius: tokens.borderRadiusXLarge,
    border: `1px dashed ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  over: { border: `1px dashed ${tokens.colorBrandStroke1}`, backgroundColor: tokens.colorBrandBackground2 },
  name: { ...typographyStyles.body1Strong, flex: "1 1 100px" },
  words: { flexBasis: "100%" },
});

interface FileDropProps {
  /** The file's part, as in "Choose a file". */
  readonly what: string;
  readonly file?: File;
  readonly several?: boolean;
  readonly onFiles: (files: readonly File[]) => void;
  /** What to say until there is a file. */
  readonly children: ReactNode;
}

/** A place to drop a file, with a button for choosing one. */
export function FileDrop({ what, file, several, onFiles, children }: FileDropProps): ReactElement {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);

  function drag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop" && event.dataTransfer.files[0]) onFiles([...event.dataTransfer.files]);
  }

  return (
    <div className={mergeClasses(styles.zone, over && styles.over)} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
      <div className={file ? styles.name : styles.words}>{file?.name ?? children}</div>
      <Button
        appearance={file ? "secondary" : "primary"}
        size={file ? "small" : "medium"}
        aria-label={file && `Change ${what}`}
        onClick={() => input.current?.click()}
      >
        {file ? "Change" : `Choose ${what}`}
      </Button>
      <input
        ref={input}
        type="file"
        multiple={several}
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFiles([...target.files]);
          // Otherwise the same file, mended, could not be chosen again.
          target.value = "";
        }}
      />
    </div>
  );
}
