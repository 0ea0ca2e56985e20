-- Breaks and repairs count.sv as a user would. internal/cli/lsp_test.go runs it
-- after the set-up lines of docs/editors.md.

local function await(what, ready)
  assert(vim.wait(30000, ready, 10), "waited in vain for " .. what .. ": " .. vim.inspect(vim.diagnostic.get(0)))
end

local function diagnosed(words)
  await(words, function()
    local list = vim.diagnostic.get(0)
    return #list == 1 and list[1].message:find(words, 1, true) ~= nil
  end)
  local d = vim.diagnostic.get(0)[1]
  return vim.api.nvim_buf_get_text(0, d.lnum, d.col, d.end_lnum, d.end_col, {})[1]
end

local function verified()
  await("a proof", function() return #vim.diagnostic.get(0) == 0 end)
end

local function same(got, want)
  assert(got == want, vim.inspect(got) .. " is not " .. vim.inspect(want))
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
end

local function session()
  vim.cmd("edit count.sv")
  same(vim.bo.filetype, "setverify")
  same(diagnosed("weak invariant"), "n = |s|")

  go_to("while")
  vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
  vim.lsp.buf.code_action()
  verified()

  go_to("𝒰; n := n + \\zs1")
  vim.cmd("normal! r2")
  diagnosed("real failure")
  vim.cmd("normal! r1")
  verified()

  go_to("𝒰; n := \\zsn")
  vim.lsp.buf.hover()
  await("the hover", function() return #vim.api.nvim_list_wins() > 1 end)
  local float = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
  local hover = table.concat(vim.api.nvim_buf_get_lines(float, 0, -1, true), "\n")
  assert(hover:find("n : integer") and hover:find("Weakest precondition"), hover)

  vim.lsp.buf.definition()
  await("the definition", function() return vim.fn.line(".") == 1 end)
  same(vim.fn.getline("."):sub(vim.fn.col(".")), "n : integer)")

  local format = vim.lsp.buf.format or vim.lsp.buf.formatting_sync
  format({ timeout_ms = 30000 }, 30000)
  vim.cmd("write")
end

local ok, problem = xpcall(session, debug.traceback)
if not ok then
  io.stderr:write(problem, "\n")
end
vim.cmd(ok and "qall!" or "cquit!")
