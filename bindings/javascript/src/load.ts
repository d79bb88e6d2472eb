import { EmendError } from "./error.js";

export interface LoadOptions {
  /** Called as a file arrives, with its bytes so far. */
  onProgress?: (loadedBytes: number) => void;
}

async function readFile(url: URL): Promise<Uint8Array> {
  // In a variable, so that a bundler for the browser does not look for it.
  const name = "node:fs/promises";
  const files = (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)) as {
    readFile(url: URL): Promise<Uint8Array>;
  };
  return files.readFile(url);
}

async function download(url: URL, { onProgress }: LoadOptions): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  let loaded = 0;
  const counted = response.body.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(piece, output) {
        onProgress?.((loaded += piece.length));
        output.enqueue(piece);
      },
    }),
  );
  return new Uint8Array(await new Response(counted).arrayBuffer());
}

/** @internal Unpacks the bytes if they are gzipped: many servers do not compress what they send. */
export async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @internal */
export async function loadBytes(location: URL | string, options: LoadOptions): Promise<Uint8Array> {
  try {
    const url = new URL(location, globalThis.location?.href);
    return await unpacked(await (url.protocol === "file:" ? readFile(url) : download(url, options)));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new EmendError("input-output", `${String(location)}: cannot load: ${reason}`, { cause });
  }
}
