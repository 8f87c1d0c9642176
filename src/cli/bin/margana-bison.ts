import { launch } from "./launch";

void launch("margana-bison");
