//go:build !js

package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/setverify/setverify/internal/explain"
	"github.com/setverify/setverify/internal/version"
	"github.com/setverify/setverify/lang"
)

func main() {
	facts := map[string]any{"version": version.Number, "keywords": lang.Keywords(), "fragmentStyle": explain.CSS}
	if err := json.NewEncoder(os.Stdout).Encode(facts); err != nil {
		log.Fatal(err)
	}
}
