//! Arrow's C stream interface. That of arrow-rs carries only record batches, and a column is none.

use std::ffi::{CStr, c_char, c_int, c_void};

use arrow_data::ffi::FFI_ArrowArray;
use arrow_schema::ffi::FFI_ArrowSchema;

type Getter<T> = Option<unsafe extern "C" fn(*mut Stream, *mut T) -> c_int>;

/// `struct ArrowArrayStream`
#[repr(C)]
#[derive(Default)]
pub struct Stream {
    get_schema: Getter<FFI_ArrowSchema>,
    get_next: Getter<FFI_ArrowArray>,
    get_last_error: Option<unsafe extern "C" fn(*mut Stream) -> *const c_char>,
    release: Option<unsafe extern "C" fn(*mut Stream)>,
    private_data: *mut c_void,
}

// SAFETY: the interface lets any one thread at a time use a stream.
unsafe impl Send for Stream {}

impl Drop for Stream {
    fn drop(&mut self) {
        if let Some(release) = self.release {
            // SAFETY: the stream is not released yet.
            unsafe { release(self) }
        }
    }
}

impl Stream {
    pub fn schema(&mut self) -> Result<FFI_ArrowSchema, String> {
        self.get(self.get_schema, FFI_ArrowSchema::empty())
    }

    pub fn arrays(&mut self) -> Result<Vec<FFI_ArrowArray>, String> {
        let next = || self.get(self.get_next, FFI_ArrowArray::empty());
        let ended =
            |array: &Result<FFI_ArrowArray, _>| array.as_ref().is_ok_and(|a| a.is_released());
        std::iter::repeat_with(next).take_while(|array| !ended(array)).collect()
    }

    fn get<T>(&mut self, getter: Getter<T>, mut out: T) -> Result<T, String> {
        let getter = self.release.and(getter).ok_or("it was released already")?;
        // SAFETY: the stream is live. A message lasts until its next call.
        unsafe {
            let code = getter(self, &mut out);
            if code == 0 {
                return Ok(out);
            }
            let message = self.get_last_error.map(|get| get(self)).filter(|text| !text.is_null());
            Err(message.map_or(format!("error {code}"), |text| {
                CStr::from_ptr(text).to_string_lossy().into()
            }))
        }
    }

    /// A stream of one array.
    pub fn of(format: String, array: FFI_ArrowArray) -> Self {
        Self {
            get_schema: Some(get_schema),
            get_next: Some(get_next),
            get_last_error: Some(get_last_error),
            release: Some(release),
            private_data: Box::into_raw(Box::new(Contents { format, array })).cast(),
        }
    }
}

struct Contents {
    format: String,
    array: FFI_ArrowArray,
}

/// That of a nameless column, which may have nulls.
pub fn schema_of(format: &str) -> FFI_ArrowSchema {
    FFI_ArrowSchema::try_new(format, Vec::new(), None)
        .and_then(|schema| schema.with_name("")?.with_flags(arrow_schema::ffi::Flags::NULLABLE))
        .expect("a format has no null byte")
}

unsafe extern "C" fn get_schema(stream: *mut Stream, out: *mut FFI_ArrowSchema) -> c_int {
    // SAFETY: the consumer passes a live stream from `Stream::of`, and room for a schema.
    unsafe { out.write(schema_of(&(*(*stream).private_data.cast::<Contents>()).format)) };
    0
}

unsafe extern "C" fn get_next(stream: *mut Stream, out: *mut FFI_ArrowArray) -> c_int {
    // SAFETY: as above. The released array that is left behind marks the end.
    unsafe {
        out.write(FFI_ArrowArray::from_raw(&mut (*(*stream).private_data.cast::<Contents>()).array))
    };
    0
}

extern "C" fn get_last_error(_: *mut Stream) -> *const c_char {
    std::ptr::null()
}

unsafe extern "C" fn release(stream: *mut Stream) {
    // SAFETY: the consumer releases a stream from `Stream::of` once.
    unsafe {
        drop(Box::from_raw((*stream).private_data.cast::<Contents>()));
        (*stream).release = None;
    }
}
