#include "host/sdl/icon.h"

#include <cairo.h>
#include <string.h>

static cairo_status_t read_png(void *context, unsigned char *bytes, unsigned count) {
    size_t *position = context;
    if (count > icon_png_length - *position) {
        return CAIRO_STATUS_READ_ERROR;
    }
    memcpy(bytes, icon_png + *position, count);
    *position += count;
    return CAIRO_STATUS_SUCCESS;
}

/* cairo's colours are multiplied by their alpha, and SDL's are not. */
static Uint32 unpremultiply(Uint32 pixel) {
    Uint32 alpha = pixel >> 24;
    Uint32 straight = alpha << 24;
    for (int shift = 0; shift < 24 && alpha > 0; shift += 8) {
        straight |= ((pixel >> shift & 0xFF) * 0xFF / alpha) << shift;
    }
    return straight;
}

static void set_from_image(SDL_Window *window, cairo_surface_t *image) {
    Uint32 *pixels = (void *)cairo_image_surface_get_data(image);
    int width = cairo_image_surface_get_width(image);
    int height = cairo_image_surface_get_height(image);
    int stride = cairo_image_surface_get_stride(image);
    for (int i = 0; i < height * stride / 4; i++) {
        pixels[i] = unpremultiply(pixels[i]);
    }
    SDL_Surface *icon = SDL_CreateRGBSurfaceWithFormatFrom(pixels, width, height, 32, stride,
                                                           SDL_PIXELFORMAT_ARGB8888);
    SDL_SetWindowIcon(window, icon);
    SDL_FreeSurface(icon);
}

void set_icon(SDL_Window *window) {
    size_t position = 0;
    cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_png, &position);
    if (cairo_surface_status(image) == CAIRO_STATUS_SUCCESS) {
        set_from_image(window, image);
    }
    cairo_surface_destroy(image);
}
