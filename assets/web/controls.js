// The keys, buttons, slider and links. They only choose which recorded step is on show.
let addressTimer = null;

// The address is replaced rather than added to, and only at rest: browsers ration even that.
function keepAddress() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", location.href.split("#")[0] + fragment()), 350);
}

function moveTo(wanted, wantedTrack = track) {
  const changed = wantedTrack !== track;
  track = wantedTrack;
  step = Math.min(Math.max(wanted, track.first), track.last);
  if (changed) showTrack();
  else showStep();
  keepAddress();
}

function pause() {
  clearTimeout(playTimer);
  playTimer = null;
  showButtons();
}

function go(wanted, wantedTrack) {
  pause();
  moveTo(wanted, wantedTrack);
}

// An answer is shown before its step is left, so that a clicker needs only one button.
function forwards() {
  pause();
  const answer = closedAnswer();
  if (answer) {
    answer.open = true;
    answer.scrollIntoView({ block: "nearest" });
  } else if (step < track.last) {
    moveTo(step + 1);
  }
}

// A step lasts one beat, and longer if it has a note to read. A question stops the play.
function playOn(beats) {
  playTimer = setTimeout(() => {
    moveTo(step + 1);
    if (step === track.last || closedAnswer()) pause();
    else playOn(1 + byId("asides").textContent.length / 25);
  }, (1000 * beats) / byId("speed").value);
}

function togglePlaying() {
  if (playTimer !== null) return pause();
  const again = step === track.last;
  if (again) moveTo(track.first);
  playOn(again ? 1 : 0);
  showButtons();
}

function changeSpeed(by) {
  const speed = byId("speed");
  speed.selectedIndex = Math.min(Math.max(speed.selectedIndex + by, 0), speed.length - 1);
}

// Where there is no clipboard to be had, the link is still in the address bar.
function copyLink(event) {
  event.preventDefault();
  keepAddress();
  const link = byId("link");
  const say = (outcome) => () => (link.textContent = outcome);
  navigator.clipboard?.writeText(link.href).then(say("Copied"), say("Link"));
}

function follow(address) {
  const [, id, number = 0] = /#(\w+)(?:-(\d+))?$/.exec(address) ?? [];
  const named = tracks.find((each) => each.id === id);
  if (named) go(Number(number), named);
}

const COMMANDS = {
  start: [() => go(track.first), "Home"],
  previous: [() => go(step - 1), "ArrowLeft", "PageUp"],
  play: [togglePlaying, " "],
  next: [forwards, "ArrowRight", "PageDown", "Enter"],
  end: [() => go(track.last), "End"],
  link: [copyLink, "l", "L"],
  zoom: [() => enlarge()],
  help: [() => byId("keys").showModal(), "?", "F1"],
};
const KEYS = new Map();
for (const key of "[<") KEYS.set(key, () => changeSpeed(-1));
for (const key of "]>") KEYS.set(key, () => changeSpeed(1));
for (const key of "+=") KEYS.set(key, () => enlarge(true));
for (const key of "-0") KEYS.set(key, () => enlarge(false));

function addTrack(each) {
  const key = each.key.toUpperCase();
  const id = `track-${each.id}`;
  const disabled = tracks.length === 1; // It then only names the run.
  byId("switch").append(element("button", { id, disabled, title: `${each.name} (${key})` }, each.name));
  if (disabled) return;
  byId("key-list").append(element("dt", {}, key), element("dd", {}, each.name));
  COMMANDS[id] = [() => each === track || go(each.first, each), each.key, key];
}

// Space and Enter belong to the control that has the focus. Some keyboards type [ with AltGr.
function pressKey(event) {
  const modified = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  const activates = [" ", "Enter"].includes(event.key) && event.target.closest("button, a, summary, select");
  if (KEYS.has(event.key) && !modified && !activates && !byId("keys").open) {
    event.preventDefault();
    KEYS.get(event.key)(event);
  }
}

function start() {
  [...tracks].sort((a, b) => a.place - b.place).forEach(addTrack);
  for (const [id, [command, ...keys]] of Object.entries(COMMANDS)) {
    byId(id).addEventListener("click", (event) => {
      if (event.detail > 0) byId(id).blur(); // After a click, Space plays, as it does in the window.
      command(event);
    });
    for (const key of keys) KEYS.set(key, command);
  }
  byId("slider").addEventListener("input", (event) => go(event.target.valueAsNumber));
  addEventListener("keydown", pressKey);
  addEventListener("hashchange", (event) => follow(event.newURL));

  // A phone's address bar changes the height as the page scrolls, which should disturb nothing.
  let width = innerWidth;
  addEventListener("resize", () => {
    if (innerWidth !== width || wide.matches) showTrack();
    width = innerWidth;
  });
  wide.addEventListener("change", showTrack);
  byId("replay").hidden = false;
  showTrack();
  follow(location.href);
}

start();
