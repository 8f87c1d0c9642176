-- Works on three files as a user would, and writes what Neovim made of the server's answers to seen.json.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(120000, condition, 20), "waited in vain for " .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

local function has(code)
  return function()
    return #vim.tbl_filter(function(found) return found.code == code end, vim.diagnostic.get(0)) > 0
  end
end

local function go_to(pattern)
  vim.cmd("normal! gg0")
  assert(vim.fn.search(pattern, "c") > 0, pattern)
end

local function work()
  vim.cmd("edit sum.syn")
  wait("the undefined name", has("undefined-name"))
  local lost = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(lost.lnum + 1):sub(lost.col + 1, lost.end_col)
  vim.cmd("%s/, lost//")
  wait("no diagnostics", function() return #vim.diagnostic.get(0) == 0 end)

  go_to([[😀", whole \zsnumber]])
  vim.lsp.buf.hover()
  wait("the hover", function() return #vim.api.nvim_list_wins() == 2 end)
  local float = vim.tbl_filter(function(win) return win ~= vim.api.nvim_get_current_win() end, vim.api.nvim_list_wins())
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float[1]), 0, -1, true), "\n")
  vim.lsp.buf.definition()
  wait("the jump", function() return vim.fn.line(".") > 1 end)
  seen.definition = vim.fn.getline("."):sub(vim.fn.col("."))
  vim.lsp.buf.rename("count")
  wait("the rename", function() return text():find("count") end)
  vim.cmd("write")

  vim.cmd("edit if.y")
  wait("the conflict", has("shift-reduce-conflict"))
  go_to([[s: \zsIF]])
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.lsp.buf.code_action()
  wait("the fix", function() return #vim.diagnostic.get(0) == 0 end)
  vim.cmd("write")

  vim.cmd("edit AnaGram.cfg")
  vim.fn.setline(1, "line numb")
  wait("the parameter's warning", has("no-such-parameter"))
  local asked = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 0, character = 9 } }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", asked, 120000))
  local matches = vim.tbl_filter(function(item) return item.label == "line numbers" end, answer.result)
  vim.lsp.util.apply_text_edits({ matches[1].textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
  seen.completed = text()
end

local succeeded, failure = pcall(work)
seen.failure = not succeeded and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
