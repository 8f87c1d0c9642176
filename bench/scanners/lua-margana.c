#define LUA_NO_MAIN
#include "lua.c"

long parse_once(char *text, unsigned long length) {
  functions = 0;
  lua_parse_text(text, length);
  return PCB.exit_flag == AG_SUCCESS_CODE ? functions : -1;
}
