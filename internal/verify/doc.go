// Package verify is the driver: it takes a program through lang, vcgen and
// decide, and returns the one result type that every front end renders.
package verify
