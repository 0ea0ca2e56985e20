// Command playground is the verifier of the browser playground. Built for
// WebAssembly, it answers the page's requests in a worker. Built for anything
// else, it prints what scripts/build.ts needs to know of the Go code.
//
// To build the site, run this here:
//
//	npm ci && npm run build
package main
