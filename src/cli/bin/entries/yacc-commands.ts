// The bundle for margana-bison and margana-yacc.
export { useModuleCache } from "../../../core/modules";
export { runYacc as main } from "../../yacc";
