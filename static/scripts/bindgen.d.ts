/** Defined by wasm-bindgen's script, which the single file places ahead of its loader. */
declare function defaultExport(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
