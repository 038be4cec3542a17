// Serves dist/ on loopback until it is stopped. The one argument is the port.
import { serve } from "./static-server.js";

const port = Number(process.argv[2]);
const host = await serve({ "/": "dist" }, {}, port).catch((error) => {
  console.error(`queuelab: cannot serve on port ${port}: ${error.message}. Try scripts/serve --port 8081.`);
  process.exit(1);
});
console.log(`queuelab: serving at ${host.origin}/ (Ctrl-C stops it)`);
