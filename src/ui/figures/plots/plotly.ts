/** The parts of Plotly that are used: its core, which has the scatter trace, and the heatmap. */
import Plotly from "plotly.js/lib/core";
import heatmap from "plotly.js/lib/heatmap";

Plotly.register([heatmap]);

export default Plotly;
