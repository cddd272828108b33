/**
 * Puts in place `window.external`, the door through which office.js reaches Excel for Windows, and passes every call to
 * `window.toExcel`. It runs inside the page or sandbox from its own source text, so it can use nothing outside itself.
 */
export function installBridge(window, { excelApi, background, settings, isHidden }) {
  // office.js expects COM's arrays.
  const com = (items) => ({ toArray: () => items });
  const sets = { excelapi: excelApi, customfunctions: "1.9", customfunctionsruntime: "1.3", sharedruntime: "1.1" };
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "test",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => "",
    GetInitialDisplayMode: () => (isHidden ? 1 : 2),
    GetSupportedMatrix: () => JSON.stringify({ ...sets, settings: "1.1", file: "1.1", delayforcelledit: "1.1" }),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }),
    GetSettings: () => ({
      Read(keys, values) {
        keys.push(...Object.keys(settings));
        values.push(...Object.values(settings));
      },
      Write(keys, values) {
        settings = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
        void window.toExcel("settings", [keys, values]);
      },
    }),
  };
  window.external = {
    // The last part says that the runtime is shared, and has custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent(id, _target, handler, done) {
      if (id !== 33) throw new Error(`The stand-in for Excel has no event ${id}.`);
      window.fromExcel = (category, type, target, message) =>
        category === "settings"
          ? (settings = type)
          : handler(id, com([com([category, type, target, message, "", false])]));
      done(com([0]));
    },
    UnregisterEvent: (_id, _target, done) => done(com([0])),
    Execute(id, parameters, done) {
      // With this private switch on, office.js throws for any API later than `excelApi`.
      window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      window.toExcel(id, parameters).then((answer) => done(com(answer)));
    },
  };
}
