import { css } from 'lit';

/** For the page around the worksheet, while it is open. */
export const pageInPrint = css`
  @page {
    margin: 14mm;
  }
  @media print {
    html,
    body {
      display: block !important;
      height: auto !important;
      overflow: visible !important;
      background: #fff !important;
      color-scheme: light !important;
    }
    body > :not(jaggies-lab-worksheet) {
      display: none !important;
    }
  }
`;

export const worksheetStyles = css`
  :host {
    position: fixed;
    z-index: 1000;
    inset: 0;
    overflow: auto;
    background: var(--sunken);
  }
  .toolbar {
    position: sticky;
    top: 0;
    left: 0;
    padding: 0.5em 1em;
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }
  /* What A4 and Letter both leave inside the margins. */
  article {
    box-sizing: content-box;
    width: 180mm;
    margin: 1.5em auto;
    padding: 14mm;
    background: #fff;
    color: #000;
    font-size: 10pt;
  }
  article + article {
    break-before: page;
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 1em;
    padding-bottom: 2mm;
    border-bottom: 0.3mm solid;
  }
  .problem {
    padding-top: 5mm;
    break-inside: avoid;
  }
  .parts {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 2mm 5mm;
    margin: 2mm 1mm 2mm 0;
  }
  table {
    flex: 1;
    width: auto;
    border-collapse: collapse;
    font-size: 9pt;
    text-align: center;
  }
  td,
  thead th {
    position: static;
    height: 6.5mm;
    padding: 0 1.5mm;
    border: 0.2mm solid #666;
    background: none;
  }
  .key td {
    height: 4.6mm;
  }
  article svg {
    flex: none;
    text-anchor: middle;
  }
  article text {
    dominant-baseline: central;
  }
  article path {
    fill: none;
    stroke: #000;
    stroke-width: 0.3;
  }
  article path.rules {
    stroke: #999;
    stroke-width: 0.12;
  }
  article path.frame {
    stroke-dasharray: 1.2 0.8;
  }
  article path.outline {
    stroke-width: 0.8;
  }
  @media screen and (max-width: 820px) {
    article {
      width: auto;
      min-width: min-content;
      margin: 1em 0;
      padding: 4mm;
    }
  }
  @media print {
    :host {
      position: static;
      overflow: visible;
      background: none;
    }
    .toolbar {
      display: none;
    }
    article {
      width: auto;
      margin: 0;
      padding: 0;
    }
  }
`;
