/** Launch options for the system's Chromium, kept from calling home. */
export const CHROMIUM = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};
