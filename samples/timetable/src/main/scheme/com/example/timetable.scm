;;; Gives each exam a time slot, so that no student has two exams at once.
(define-library (com example timetable)
  (export timetables fewest-slots)
  (import (scheme base) (com example timetable search))
  (begin
    ;; The first timetables, up to a limit, that use the slots from 1 to the slot count.
    ;; A student is a list of exams, and a timetable is a list of (exam . slot) pairs.
    (define (timetables students slot-count limit)
      (solutions limit (lambda (search) (schedule search students slot-count))))

    ;; The smallest number of slots that is enough.
    (define (fewest-slots students)
      (do ((slot-count 0 (+ slot-count 1)))
          ((pair? (timetables students slot-count 1)) slot-count)))

    ;; Reads as if every choice were right the first time: the search takes back the wrong ones.
    (define (schedule search students slot-count)
      (let place ((exams (apply append students)) (timetable '()))
        (cond ((null? exams)
               (reverse timetable))
              ((assoc (car exams) timetable)
               (place (cdr exams) timetable))
              (else
               ;; The choice returns many times, which let allows and define does not.
               (let ((slot (choose search 1 slot-count)))
                 (when (clash? (car exams) slot students timetable)
                   (reject search))
                 (place (cdr exams) (cons (cons (car exams) slot) timetable)))))))

    ;; Whether someone who sits the exam is busy in that slot already.
    (define (clash? exam slot students timetable)
      (and (pair? students)
           (or (and (member exam (car students))
                    (busy? (car students) slot timetable))
               (clash? exam slot (cdr students) timetable))))

    (define (busy? exams slot timetable)
      (and (pair? exams)
           (or (equal? (assoc (car exams) timetable) (cons (car exams) slot))
               (busy? (cdr exams) slot timetable))))))
