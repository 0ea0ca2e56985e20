package explain

import (
	"context"

	"github.com/setverify/setverify/lang"
)

type frames struct{}

func (frames) FrameOf(_ context.Context, p *lang.Procedure) lang.Frame { return p.Frame }

func (frames) Reuses(context.Context, *lang.Block) bool { return false }
