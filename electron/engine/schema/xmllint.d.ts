declare module 'xmllint-wasm/xmllint-node.js' {
  /** Runs xmllint once, on a file system that holds only `inputFiles`. */
  export default function startXmllint(options: {
    inputFiles: { fileName: string; contents: string | Uint8Array }[]
    arguments: string[]
    print(line: string): void
    printErr(line: string): void
    onExit(status: number): void
    onAbort(reason: unknown): void
    wasmMemory: WebAssembly.Memory
  }): Promise<unknown>
}
