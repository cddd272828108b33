/** Each function's arguments in order, which the build takes from their JSDoc. */
declare const PARAMETER_NAMES: Readonly<Record<string, string>>;

export function parametersOf(name: string): string[] {
  return PARAMETER_NAMES[name]?.split(",") ?? [];
}
