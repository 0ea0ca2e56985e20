// Serves the built site to this machine: npm run serve [-- PORT]

import { host } from "./host";

const { url } = await host({ port: Number(process.argv[2] ?? 8000) });
console.log(`The playground is at ${url}`);
