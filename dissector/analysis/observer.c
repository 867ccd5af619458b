/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/observer.h"

typedef struct {
    SlObserverCallback callback;
    void *state;
} Subscription;

struct SlObserverSet {
    const SlObserver *const *observers;
    size_t count;
    void *context;
    Subscription *subscriptions;          /* ordered by trigger */
    size_t offsets[SL_TRIGGER_COUNT + 1]; /* of each trigger's first subscription */
    void *states[];
};

SlObserverSet *sl_observer_set_new(const SlObserver *const *observers, size_t count, void *context)
{
    SlObserverSet *set = g_malloc(sizeof(SlObserverSet) + count * sizeof(void *));
    GArray *subscriptions = g_array_new(FALSE, FALSE, sizeof(Subscription));

    *set = (SlObserverSet){observers, count, .context = context};
    for (size_t i = 0; i < count; i++)
        set->states[i] = g_malloc0(observers[i]->state_size);
    for (size_t trigger = 0; trigger < SL_TRIGGER_COUNT; trigger++) {
        for (size_t i = 0; i < count; i++) {
            Subscription subscription = {observers[i]->on[trigger], set->states[i]};

            if (subscription.callback)
                g_array_append_val(subscriptions, subscription);
        }
        set->offsets[trigger + 1] = subscriptions->len;
    }
    set->subscriptions = (void *)g_array_free(subscriptions, FALSE);
    return set;
}

void sl_observer_set_free(SlObserverSet *set)
{
    for (size_t i = 0; i < set->count; i++) {
        if (set->observers[i]->clear_state)
            set->observers[i]->clear_state(set->states[i]);
        g_free(set->states[i]);
    }
    g_free(set->subscriptions);
    g_free(set);
}

void sl_observer_set_notify(const SlObserverSet *set, SlTrigger trigger, const SlEvent *event)
{
    for (size_t i = set->offsets[trigger]; i < set->offsets[trigger + 1]; i++)
        set->subscriptions[i].callback(set->context, event, set->subscriptions[i].state);
}

SlTrigger sl_get_command_trigger(const SlEvent *event)
{
    if (sl_event_is_access(event))
        return SL_ON_ACCESS;
    if (sl_event_is_pin_command(event))
        return SL_ON_PIN_COMMAND;
    switch (event->command->id) {
    case SL_CMD_SELECT:
        return SL_ON_SELECT;
    case SL_CMD_STATUS:
        return SL_ON_STATUS;
    case SL_CMD_AUTHENTICATE:
        return SL_ON_AUTHENTICATE;
    case SL_CMD_FETCH:
        return SL_ON_FETCH;
    case SL_CMD_TERMINAL_RESPONSE:
        return SL_ON_TERMINAL_RESPONSE;
    case SL_CMD_ENVELOPE:
        return SL_ON_ENVELOPE;
    default:
        if (event->header.ins == SL_INS_STORE_DATA)
            return SL_ON_STORE_DATA;
        return event->header.ins == SL_INS_GET_IDENTITY ? SL_ON_GET_IDENTITY : SL_ON_OTHER_COMMAND;
    }
}
