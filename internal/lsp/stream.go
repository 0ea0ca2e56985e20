package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/setverify/setverify/internal/source"
)

// maxMessage holds the largest program, even with each byte escaped as \u0000.
const maxMessage = 8 * source.MaxBytes

// stream frames messages. The library's own reader ends the connection at the
// first one that is malformed; this one answers with an error and reads on.
type stream struct {
	in      *bufio.Reader
	writing sync.Mutex
	out     *bufio.Writer
}

func newStream(in io.Reader, out io.Writer) *stream {
	return &stream{in: bufio.NewReader(in), out: bufio.NewWriter(out)}
}

// Close leaves the two ends to their owner.
func (s *stream) Close() error { return nil }

func (s *stream) WriteObject(message any) error {
	s.writing.Lock()
	defer s.writing.Unlock()
	if err := (jsonrpc2.VSCodeObjectCodec{}).WriteObject(s.out, message); err != nil {
		return err
	}
	return s.out.Flush()
}

func (s *stream) ReadObject(message any) error {
	for {
		length, err := s.readHeader()
		if err != nil {
			return err
		}
		refusal, err := s.readBody(length, message)
		if refusal == nil || err != nil {
			return err
		}
		if err := s.WriteObject(refusal); err != nil {
			return err
		}
	}
}

// readHeader returns the length of the body, or -1 if the header has none. It
// finds the field anywhere in a line, since the rest of a message whose length
// was wrong comes just before it.
func (s *stream) readHeader() (length int64, err error) {
	const field = "content-length:"
	length = -1
	for started := false; ; {
		line, err := s.readLineEnd()
		if err != nil {
			return 0, err
		}
		line = bytes.ToLower(bytes.TrimSpace(line))
		if len(line) == 0 && started {
			return length, nil
		}
		started = started || len(line) > 0
		if i := bytes.LastIndex(line, []byte(field)); i >= 0 {
			if length, err = strconv.ParseInt(string(bytes.TrimSpace(line[i+len(field):])), 10, 64); err != nil {
				length = -1
			}
		}
	}
}

// readLineEnd reads a line of any length, and returns enough of its end to hold a field.
func (s *stream) readLineEnd() (line []byte, err error) {
	const kept = 256
	for err = bufio.ErrBufferFull; err == bufio.ErrBufferFull; {
		var part []byte
		part, err = s.in.ReadSlice('\n')
		line = append(line[max(len(line)-kept, 0):], part...)
	}
	return line, err
}

// refusal answers a message that could not be read. Unlike the library's
// response, it can have the null id that JSON-RPC asks for then.
type refusal struct {
	Version string         `json:"jsonrpc"`
	ID      *jsonrpc2.ID   `json:"id"`
	Error   jsonrpc2.Error `json:"error"`
}

func refuse(id *jsonrpc2.ID, code int64, why string) *refusal {
	return &refusal{"2.0", id, jsonrpc2.Error{Code: code, Message: why}}
}

func (s *stream) readBody(length int64, message any) (*refusal, error) {
	if length < 0 {
		return refuse(nil, jsonrpc2.CodeParseError, "the header has no valid Content-Length"), nil
	}
	if length > maxMessage {
		// The search for the next header skips the body, whether or not it is that long.
		return refuse(nil, jsonrpc2.CodeInvalidRequest, fmt.Sprintf("the message is larger than the limit of %d MiB", maxMessage>>20)), nil
	}
	body := make([]byte, length)
	if _, err := io.ReadFull(s.in, body); err != nil {
		return nil, err
	}
	err := json.Unmarshal(body, message)
	if err == nil {
		return nil, nil
	}
	if !json.Valid(body) {
		return refuse(nil, jsonrpc2.CodeParseError, "the message is not JSON: "+err.Error()), nil
	}
	var request struct{ ID *jsonrpc2.ID }
	if json.Unmarshal(body, &request) != nil {
		request.ID = nil
	}
	return refuse(request.ID, jsonrpc2.CodeInvalidRequest, "the message is not a request, a notification or a response"), nil
}
