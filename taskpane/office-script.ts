/** Where Microsoft served office.js before the address that taskpane.html gives. A proxy may allow only this one. */
const EARLIER_ADDRESS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

function addScript(src: string): Promise<unknown> {
  return new Promise((settle) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload: settle, onerror: settle })),
  );
}

/** Whether office.js has loaded, from one address or the other. */
export async function hasOffice(): Promise<boolean> {
  if (typeof Office !== "undefined") return true;
  // office.js finds its other files beside the first script of its name.
  document.querySelector('script[src$="/office.js"]')?.remove();
  await addScript(EARLIER_ADDRESS);
  if (typeof Office === "undefined") return false;
  // The functions found nothing to register with.
  await addScript("functions.js");
  return true;
}
