/* Signals, as this program makes and connects them. */
#pragma once

#include <glib-object.h>

/* A signal that returns nothing. The arguments end with the number and types of its parameters. */
#define hp_signal_new(klass, name, ...)                                                            \
  g_signal_new(name, G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,             \
               G_TYPE_NONE, __VA_ARGS__)

/* Calls `callback` with `receiver` first, for as long as that object lives. */
#define hp_connect(source, signal, callback, receiver)                                             \
  g_signal_connect_object(source, signal, G_CALLBACK(callback), receiver, G_CONNECT_SWAPPED)
