/** Defined by wasm-bindgen's script, which the single file places ahead of its loader. */
declare function __wbg_init(options: { module_or_path: ArrayBuffer }): Promise<unknown>;
