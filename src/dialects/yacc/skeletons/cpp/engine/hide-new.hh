/* A leak finder may have made `new` a macro. */
#pragma push_macro("new")
#ifdef new
# undef new
#endif
