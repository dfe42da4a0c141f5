using System.Numerics;

namespace GroundMotion.Analysis;

/// <summary>
/// Fingerprints that have been seen, each with a number. In a table of millions, the cost of a search is that of
/// fetching from main memory. This table fetches once, where a dictionary fetches two or three times.
/// </summary>
internal sealed class FingerprintTable
{
    private const int FirstSlots = 256;
    private const ulong Free = 0;

    private Slot[] _slots = new Slot[FirstSlots];
    private int _count;

    /// <summary>Adds a fingerprint. The result is false if the table has it already.</summary>
    public bool TryAdd(Fingerprint fingerprint) => TryAdd(fingerprint, value: 0, out _);

    /// <summary>Adds a fingerprint and its number, or else gives the number that it has and returns false.</summary>
    public bool TryAdd(Fingerprint fingerprint, ulong value, out ulong earlierValue)
    {
        ulong key = fingerprint.Value == Free ? Free + 1 : fingerprint.Value;
        ref Slot slot = ref Find(key);
        earlierValue = slot.Value;
        if (slot.Key != Free)
            return false;

        slot = new(key, value);
        _count++;

        // Searches grow long once more than three quarters of the slots are taken.
        if (_count > _slots.Length / 4 * 3)
            Grow();
        return true;
    }

    /// <summary>The slot that has a key, or else the free one in which it belongs.</summary>
    private ref Slot Find(ulong key)
    {
        // The key's highest bits give the start, so the keys lie nearly in order and growing is one sweep.
        int last = _slots.Length - 1;
        int index = (int)(key >> BitOperations.LeadingZeroCount((ulong)last));
        while (_slots[index].Key != key && _slots[index].Key != Free)
            index = (index + 1) & last;
        return ref _slots[index];
    }

    private void Grow()
    {
        Slot[] old = _slots;
        _slots = new Slot[2 * old.Length];
        foreach (Slot slot in old)
        {
            if (slot.Key != Free)
                Find(slot.Key) = slot;
        }
    }

    private readonly record struct Slot(ulong Key, ulong Value);
}
