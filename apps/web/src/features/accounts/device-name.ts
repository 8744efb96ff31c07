// In this order, as each browser also claims to be those after it.
const browsers = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox\/|FxiOS/,
  Chrome: /Chrome\/|CriOS/,
  Safari: /Safari\//,
};
const systems = {
  Windows: /Windows/,
  Android: /Android/,
  iOS: /iPhone|iPad/,
  macOS: /Mac OS/,
  Linux: /Linux/,
};

/** A User-Agent header in a few words. */
export function deviceName(userAgent: string | null): string {
  if (!userAgent) return 'Unknown';
  const first = (patterns: Record<string, RegExp>) =>
    Object.keys(patterns).find((name) => patterns[name].test(userAgent));
  const [browser = userAgent.split(' ')[0].slice(0, 40), system] = [
    first(browsers),
    first(systems),
  ];
  return system ? `${browser} on ${system}` : browser;
}
