// Usage: node suite.mjs suite.wasm
import { start } from "./host.mjs";

start(process.argv[2]);
