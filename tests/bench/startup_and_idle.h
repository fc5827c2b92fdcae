/* The real program, seen from outside. This needs an X server and xdotool, and owns no memory. */
#pragma once

/* Prints how soon the first frame is shown, and how often the program wakes when left alone. */
void measure_startup_and_idle(void);
