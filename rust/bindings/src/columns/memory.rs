//! Memory for results. A fresh page costs more than the kernel that fills it, so large results get
//! huge pages, and the last one to be freed is kept for the next call.

use std::sync::Mutex;

use memmap2::MmapMut;
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;

/// Below this, the allocator reuses memory by itself.
const LEAST_MAPPED: usize = 4 << 20;
const HUGE_PAGE: usize = 2 << 20;
const LARGEST_SPARE: usize = 256 << 20;

/// Only ever tried, so a child of `fork` that finds it locked just goes without.
static SPARE: Mutex<Option<MmapMut>> = Mutex::new(None);

fn swap_spare(mapping: Option<MmapMut>) -> Option<MmapMut> {
    std::mem::replace(&mut *SPARE.try_lock().ok()?, mapping)
}

/// Bytes aligned to 64, with arbitrary contents.
pub struct Memory {
    len: usize,
    heap: Vec<u8>,
    mapping: Option<MmapMut>,
}

impl Memory {
    pub fn new(len: usize) -> PyResult<Self> {
        if len < LEAST_MAPPED {
            return Ok(Self { len, heap: vec![0; len + 63], mapping: None });
        }
        let thrifty = len..=len.saturating_add(len / 16);
        let fitting = swap_spare(None).filter(|spare| thrifty.contains(&spare.len()));
        // A tail of small pages takes longer to free and to reuse than all the huge ones.
        let whole = len.checked_next_multiple_of(HUGE_PAGE).filter(|size| thrifty.contains(size));
        let fresh = || MmapMut::map_anon(whole.unwrap_or(len));
        let mapping = fitting.map_or_else(fresh, Ok).map_err(|error| {
            PyMemoryError::new_err(format!("no memory for a column of {len} bytes: {error}"))
        })?;
        #[cfg(target_os = "linux")]
        drop(mapping.advise(memmap2::Advice::HugePage));
        Ok(Self { len, heap: Vec::new(), mapping: Some(mapping) })
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        let start = self.heap.as_ptr().addr().wrapping_neg() % 64;
        match &mut self.mapping {
            Some(mapping) => &mut mapping[..self.len],
            None => &mut self.heap[start..][..self.len],
        }
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        if let Some(mapping) = self.mapping.take().filter(|mapping| mapping.len() <= LARGEST_SPARE)
        {
            // SAFETY: nothing borrows the mapping. From now on the system may take a page back if it
            // runs short, until that page is written, and a call writes each row before it reads it.
            #[cfg(target_os = "linux")]
            drop(unsafe { mapping.unchecked_advise(memmap2::UncheckedAdvice::Free) });
            swap_spare(Some(mapping));
        }
    }
}
