// The module knows POSIX paths only. On Windows it sees C:\Users as /C:/Users, as in a file URI.

export const isWindows = process.platform === "win32";

export function toModulePath(path: string): string {
  return isWindows ? path.replaceAll("\\", "/").replace(/^(?=[a-z]:\/)/i, "/") : path;
}

export function toNodePath(path: string): string {
  return isWindows ? path.replace(/^\/([a-z]:)(?:\/|$)/i, "$1/") : path;
}
