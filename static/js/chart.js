// <plotly-chart data-figure="…">: draws the figure that the server made.
customElements.define(
  "plotly-chart",
  class extends HTMLElement {
    async connectedCallback() {
      const { data, layout } = JSON.parse(this.dataset.figure);
      const plot = this.appendChild(document.createElement("div"));
      const separators = document.documentElement.lang === "sv" ? ", " : ". ";
      await Plotly.newPlot(
        plot,
        data,
        { separators, ...layout },
        { displayModeBar: false, displaylogo: false, showSendToCloud: false },
      );
      new ResizeObserver(() => plot.offsetParent && Plotly.Plots.resize(plot)).observe(this);
    }
  },
);
