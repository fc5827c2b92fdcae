/* "Save as a page": checks a teacher's lessons, and gives them to the page. Owns no memory. */
#pragma once

/* `paths` has one on each line. If a lesson has a fault, it is reported and nothing is saved. */
void save_own_course(const char *paths);
