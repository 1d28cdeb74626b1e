'use strict';
function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function addSection(parent, title) {
  const section = add(parent, 'section');
  add(section, 'h2', {textContent: title});
  return section;
}

function addChoice(parent, label, options, value) {
  const select = add(add(parent, 'label', {textContent: label + ' '}), 'select');
  options.forEach(([optionValue, textContent]) => add(select, 'option', {value: optionValue, textContent}));
  return Object.assign(select, {value});
}

function addTable(parent, header, rows) {
  const table = add(parent, 'table');
  return [header, ...rows].map((cells, i) => {
    const row = add(table, 'tr', {className: cells.includes('MISS') ? 'miss' : ''});
    cells.forEach(textContent => add(row, i ? 'td' : 'th', {textContent}));
    return row;
  }).slice(1);
}

function addButton(parent, textContent, onclick) {
  return add(parent, 'button', {type: 'button', textContent, onclick});
}

function addSwitch(parent, label, checked) {
  const holder = add(parent, 'label');
  const box = add(holder, 'input', {type: 'checkbox', checked});
  holder.append(' ' + label);
  return box;
}

// An apostrophe keeps a spreadsheet from taking a name for a formula.
function saveCsv(name, header, rows) {
  const quoted = text => `"${(/^[=+\-@]/.test(text) ? "'" : '') + text.replaceAll('"', '""')}"`;
  const text = [header.map(quoted), ...rows].map(row => row.join(',') + '\n').join('');
  Object.assign(document.createElement('a'), {href: URL.createObjectURL(new Blob([text], {type: 'text/csv'})), download: name}).click();
}
