import { render } from "preact";
import { App } from "./app.tsx";
import "./styles/drawings.css";
import "./styles/page.css";
import "./styles/importing.css";
import "./styles/results.css";

render(<App />, document.getElementById("app") as HTMLElement);
