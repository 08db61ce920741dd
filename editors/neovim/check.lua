-- Uses each feature in a Neovim that has the set-up of docs/editors.md. .ci/editors runs this.

local PATIENCE = 60000
local folder = vim.fn.tempname()
vim.fn.mkdir(folder)

local function await(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), "waited in vain for " .. what)
end

local function expect(wanted, found)
  assert(vim.deep_equal(wanted, found), vim.inspect({ wanted = wanted, found = found }))
end

local function open(name, lines)
  vim.fn.writefile(lines, folder .. "/" .. name)
  vim.cmd.edit({ folder .. "/" .. name, bang = true })
  await("the server in " .. name, function()
    return #vim.lsp.get_clients({ bufnr = 0 }) == 1
  end)
end

local function await_diagnostics(count)
  await(count .. " diagnostics", function()
    return #vim.diagnostic.get(0) == count
  end)
end

local function await_lines(lines)
  await(vim.inspect(lines), function()
    return vim.deep_equal(lines, vim.api.nvim_buf_get_lines(0, 0, -1, true))
  end)
end

local function ask(method, line, column)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE)))
  return assert(reply.result, vim.inspect(reply))
end

open("a.bzz", { 'WRITE("😀" + );' })
await_diagnostics(1)
expect(#'WRITE("😀" + ', vim.diagnostic.get(0)[1].col)
vim.api.nvim_buf_set_text(0, 0, 15, 0, 15, { "1" })
await_diagnostics(0)

open("a.betty", { "side = 2", "println(pow(side, 3));" })
await_diagnostics(1)
vim.lsp.buf.code_action({ apply = true })
await_lines({ "side = 2;", "println(pow(side, 3));" })
expect(1, ask("textDocument/signatureHelp", 2, 18).activeParameter)
assert(ask("textDocument/hover", 2, 9).contents.value:find("pow(base, exponent)", 1, true))

open("a.rock", { "My heart is a loaded van", "Shout my HEART" })
await("an inlay hint", function()
  return #vim.lsp.inlay_hint.get({ bufnr = 0 }) == 1
end)
expect("= 163", vim.lsp.inlay_hint.get({ bufnr = 0 })[1].inlay_hint.label)
vim.lsp.buf.rename("the cargo")
await_lines({ "the cargo is a loaded van", "Shout the cargo" })

-- Only the variant that the set-up asks for drops the space.
open("a.cnv", { "OBJECT=N", "N:TYPE=STRING", 'N:ONINIT={N^SET(["a b"+1]);}' })
expect("STRING: ab1", ask("textDocument/hover", 3, 19).contents.value)
expect(0, ask("textDocument/definition", 3, 10)[1].range.start.line)

print("Neovim: every feature answered\n")
