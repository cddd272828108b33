/** A call of a LIFE function, without the "=". Strings are references or expressions; "" and null are left out. */
export function lifeCall(name: string, ...parameters: readonly (string | number | null | undefined)[]): string {
  const texts = parameters.map((parameter) => String(parameter ?? ""));
  while (texts.at(-1) === "") texts.pop();
  return `LIFE.${name}(${texts.join(",")})`;
}
