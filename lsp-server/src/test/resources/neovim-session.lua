-- Uses the server through Neovim's own client, and prints what a user would see.
local patience = 120000

local function say(text)
  io.stdout:write(text .. "\n")
end

local function await(what, condition)
  assert(vim.wait(patience, condition, 20), "timed out waiting for " .. what)
end

local function line(number)
  return vim.api.nvim_buf_get_lines(0, number, number + 1, true)[1]
end

local function session()
  local exit_code
  local id = vim.lsp.start_client({
    name = "racelint",
    cmd = vim.fn.json_decode(vim.env.SERVER_COMMAND),
    root_dir = vim.fn.getcwd(),
    on_exit = function(code) exit_code = code end,
  })
  vim.lsp.buf_attach_client(0, id)

  await("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local race = vim.diagnostic.get(0)[1]
  local underlined = line(race.lnum):sub(race.col + 1, race.end_col)
  say(("underlined: %s on line %d (%s)"):format(underlined, race.lnum + 1, race.code))

  vim.api.nvim_win_set_cursor(0, { race.lnum + 1, race.col })
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  local hover = vim.lsp.buf_request_sync(0, "textDocument/hover", position, patience)[id].result
  say("hover: " .. hover.contents.value:match("[^\n]*"))

  vim.ui.select = function(items, options, choose)
    say("fix: " .. options.format_item(items[1]))
    choose(items[1], 1)
  end
  vim.lsp.buf.code_action()
  await("the diagnostic to clear", function() return #vim.diagnostic.get(0) == 0 end)
  say("cleared by: " .. line(race.lnum - 1))

  vim.lsp.stop_client(id)
  await("the server to end", function() return exit_code ~= nil end)
  say("server exit code: " .. exit_code)
end

local ok, failure = pcall(session)
if not ok then
  say("failed: " .. tostring(failure))
end
vim.cmd("qall!")
