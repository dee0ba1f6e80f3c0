-- Opens an included file, applies the fix of its first error, and prints what Neovim showed as JSON.
local function errors()
  return vim.diagnostic.get(0, {severity = vim.diagnostic.severity.ERROR})
end

local function run()
  vim.cmd('edit mails/_rows.html')
  assert(vim.wait(30000, function() return #errors() > 0 end), 'no diagnostic came')
  local found = errors()[1]
  local line = vim.api.nvim_buf_get_lines(0, found.lnum, found.lnum + 1, true)[1]
  local result = {count = #errors(), underlined = line:sub(found.col + 1, found.end_col), code = found.code}

  vim.api.nvim_win_set_cursor(0, {found.lnum + 1, found.col})
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  assert(vim.wait(30000, function() return #errors() == 0 end), 'the diagnostic stayed')
  vim.cmd('silent write')
  return result
end

local ok, result = pcall(run)
io.stdout:write(vim.fn.json_encode(ok and result or {failure = result}))
vim.cmd('qall!')
