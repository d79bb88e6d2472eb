// The module that Emscripten makes of the C API.

export interface LibraryModule {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  FS: {
    writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
    unlink(path: string): void;
  };
  _malloc(size: number): number;
  _free(pointer: number): void;
}

export default function create(settings: {
  instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void): void;
}): Promise<LibraryModule>;
