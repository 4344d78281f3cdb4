const SECRET =
  /^(.*token|.*secret|((.*api|access|auth|subscription|user)[-_]?)?key|auth|jwt|password|sig(nature)?)$/i;

/** True for the name of a parameter that lets its holder in. */
export const isSecret = (parameter: string): boolean => SECRET.test(parameter);

/** A service's URL as a project may store it: with its filters, and with no token or password. */
export function withoutSecrets(given: string): string {
  const url = new URL(given);
  url.username = url.password = url.hash = "";
  for (const key of [...url.searchParams.keys()].filter(isSecret)) url.searchParams.delete(key);
  return url.href;
}
